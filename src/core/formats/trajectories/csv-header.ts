export { type Column, findNamedColumns } from '../tables/named-cells.ts';
