import { broadcastShape } from "../loop/broadcast.ts";
import { shapeText } from "../storage/view.ts";
import { ELLIPSIS, type Subscripts } from "./parse.ts";

/** Subscripts fitted to their operands: each ellipsis is spelt out as labels, and each label has a length. */
export interface BoundSubscripts extends Subscripts {
  lengths: Map<string, number>;
}

/** The lengths of the axes that a term's ellipsis stands for. */
function elidedShape(term: readonly string[], shape: readonly number[], operand: number): number[] {
  const at = term.indexOf(ELLIPSIS);
  const letters = at < 0 ? term.length : term.length - 1;
  if (at < 0 ? letters === shape.length : letters <= shape.length)
    return at < 0 ? [] : shape.slice(at, at + shape.length - letters);
  throw new RangeError(
    `The subscripts "${term.join("")}" name ${letters} axes, but operand ${operand} has ${shape.length}, with shape ${shapeText(shape)}.`,
  );
}

export function bindSubscripts(
  { inputs, output }: Subscripts,
  shapes: readonly (readonly number[])[],
): BoundSubscripts {
  if (inputs.length !== shapes.length) {
    throw new RangeError(`The subscripts are for ${inputs.length} operands, but einsum was given ${shapes.length}.`);
  }
  const elided = inputs.map((term, operand) => elidedShape(term, shapes[operand]!, operand));
  const lengths = new Map(broadcastShape(elided).map((length, axis) => [String(axis), length]));
  const elidedLabels = [...lengths.keys()];
  if (elidedLabels.length > 0 && !output.includes(ELLIPSIS)) {
    throw new RangeError(`The operands have axes under "...", so the result needs "..." too.`);
  }
  const spell = (term: readonly string[], count: number) =>
    term.flatMap((label) => (label === ELLIPSIS ? elidedLabels.slice(elidedLabels.length - count) : label));
  const spelt = inputs.map((term, operand) => spell(term, elided[operand]!.length));
  spelt.forEach((term, operand) => {
    term.forEach((label, axis) => {
      const length = shapes[operand]![axis]!;
      const known = lengths.get(label) ?? length;
      if (known !== length && !elidedLabels.includes(label)) {
        throw new RangeError(
          `Subscript "${label}" has length ${known}, but then ${length} on axis ${axis} of operand ${operand}.`,
        );
      }
      lengths.set(label, known);
    });
  });
  return { inputs: spelt, output: spell(output, elidedLabels.length), lengths };
}
