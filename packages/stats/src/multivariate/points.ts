/** Row-major points, or centres, of `width` coordinates. */
export interface Points {
  data: Float64Array;
  count: number;
  width: number;
}

export function squaredDistance({ data, width }: Points, point: number, centers: Float64Array, center: number): number {
  let total = 0;
  for (let j = 0; j < width; j++) {
    const gap = data[point * width + j]! - centers[center * width + j]!;
    total += gap * gap;
  }
  return total;
}
