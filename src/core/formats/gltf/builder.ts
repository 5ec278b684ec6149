import {
  type Accessor,
  type Animation,
  type Buffer,
  ColorUtils,
  Document,
  type GLTF,
  type Material,
  type Mesh,
  type Node,
  type vec4,
} from '@gltf-transform/core';
import type { Triangles } from '../../figures/meshes.ts';

/** A glTF document with one buffer and one animation, in which materials and vertices are shared. */
export class Builder {
  readonly document = new Document();
  private readonly buffer: Buffer = this.document.createBuffer();
  private readonly name: string;
  private readonly materials = new Map<string, Material>();
  private readonly vertices = new Map<Triangles, Accessor[]>();
  private animation: Animation | undefined;

  constructor(name: string) {
    this.name = name;
    this.document.getRoot().getAsset().generator = 'Footfall';
  }

  /** `colour` is #rrggbb. */
  material(name: string, colour: string): Material {
    const material =
      this.materials.get(name + colour) ??
      this.document
        .createMaterial(name)
        .setBaseColorFactor(ColorUtils.hexToFactor<vec4>(parseInt(colour.slice(1), 16), [0, 0, 0, 1]))
        .setMetallicFactor(0)
        .setRoughnessFactor(0.9);
    this.materials.set(name + colour, material);
    return material;
  }

  mesh(name: string, triangles: Triangles, material: Material): Mesh {
    const accessors =
      this.vertices.get(triangles) ??
      [triangles.positions, triangles.normals].map((values) => this.accessor('VEC3', values));
    this.vertices.set(triangles, accessors);
    const primitive = this.document
      .createPrimitive()
      .setAttribute('POSITION', accessors[0])
      .setAttribute('NORMAL', accessors[1])
      .setMaterial(material);
    return this.document.createMesh(name).addPrimitive(primitive);
  }

  times(keys: readonly { time: number }[]): Accessor {
    return this.accessor(
      'SCALAR',
      Float32Array.from(keys, ({ time }) => time),
    );
  }

  /** A scale jumps from key to key, because it only shows and hides. */
  animate(node: Node, path: 'translation' | 'rotation' | 'scale', times: Accessor, values: number[][]): void {
    const output = this.accessor(path === 'rotation' ? 'VEC4' : 'VEC3', Float32Array.from(values.flat()));
    const sampler = this.document
      .createAnimationSampler()
      .setInput(times)
      .setOutput(output)
      .setInterpolation(path === 'scale' ? 'STEP' : 'LINEAR');
    const channel = this.document.createAnimationChannel().setTargetNode(node).setTargetPath(path).setSampler(sampler);
    this.animation ??= this.document.createAnimation(this.name);
    this.animation.addSampler(sampler).addChannel(channel);
  }

  private accessor(type: GLTF.AccessorType, values: Float32Array<ArrayBuffer>): Accessor {
    return this.document.createAccessor().setType(type).setArray(values).setBuffer(this.buffer);
  }
}
