import { messageOf } from '../input-error.ts';
import type { Scenario } from '../scenario/format.ts';
import { parseScenario } from '../scenario/parse.ts';
import { faultAt } from './lines.ts';

export function readScenarioFile(text: string): Scenario {
  return parseScenario(parseJson(text));
}

/** One element a line, which reads well and compares well. */
export function writeScenarioFile(scenario: Scenario): string {
  const fields = Object.entries(scenario)
    .filter(([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0))
    .map(([key, value]) => {
      const lines = Array.isArray(value) && value.map((element) => `    ${JSON.stringify(element)}`);
      return `  "${key}": ${lines ? `[\n${lines.join(',\n')}\n  ]` : JSON.stringify(value)}`;
    });
  return `{\n${fields.join(',\n')}\n}\n`;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cure = 'this is not valid JSON; check the commas, quotes and brackets.';
    const position = /at position (\d+)/.exec(messageOf(error))?.[1];
    throw faultAt(text.slice(0, position ? Number(position) : validLength(text)).split('\n').length, cure);
  }
}

/** For the faults that the engine gives no position: the longest start of the text that could still go on. */
function validLength(text: string): number {
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (hasStrayToken(text.slice(0, middle))) high = middle - 1;
    else low = middle;
  }
  return low;
}

function hasStrayToken(start: string): boolean {
  try {
    JSON.parse(start);
    return false;
  } catch (error) {
    return messageOf(error).startsWith('Unexpected token');
  }
}
