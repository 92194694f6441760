const int32 = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer).swap32();
const float64 = (...values: number[]) => Buffer.from(Float64Array.from(values).buffer).swap64();
const text = (content: string, width: number) => Buffer.from(content.padEnd(width), "latin1");

/** A file of three rows with no long names and no encoding, as SPSS wrote on old Unix machines. No program at hand does. */
export function bigEndianFile({ compressed, rows }: { compressed: boolean; rows: number }): Uint8Array {
  const variable = (name: string, width: number, format: number, ...missing: number[]) => [
    int32(2, width, 0, missing.length, format, format),
    text(name, 8),
    float64(...missing),
  ];
  const data = compressed
    ? [
        Buffer.of(253, 101, 253, 255, 109, 254, 97, 0),
        float64(1.5),
        text("caf\xe9", 8),
        Buffer.of(102, 253, 252, 0, 0, 0, 0, 0),
        text("b", 8),
      ]
    : [float64(1.5, 1), text("caf\xe9", 8), float64(-Number.MAX_VALUE, 9), text("", 8), float64(-3, 2), text("b", 8)];
  return Uint8Array.from(
    Buffer.concat([
      text("$FL2@(#) SPSS DATA FILE", 64),
      int32(2, 3, Number(compressed), 0, rows),
      float64(100),
      text("01 Jan 9000:00:00", 84),
      ...variable("X", 0, 0x050802),
      ...variable("Q", 0, 0x050800, 9),
      ...variable("S", 4, 0x010400),
      ...[int32(3, 2), float64(2), text("\x02No", 8), float64(1), text("\x03Yes", 8), int32(4, 1, 2)],
      int32(999, 0),
      ...data,
    ]),
  );
}
