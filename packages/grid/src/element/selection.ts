/** A cell by its place on the screen. Row -1 is the header. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface Block {
  readonly top: number;
  readonly left: number;
  readonly height: number;
  readonly width: number;
}

/** The rectangle between the cell where a selection began and the active cell. */
export class Selection {
  anchor: Place = { row: 0, column: 0 };
  active: Place = this.anchor;

  get hasHeader(): boolean {
    return this.anchor.row < 0 || this.active.row < 0;
  }

  /** The selected cells, without the header. */
  get block(): Block {
    const { anchor, active } = this;
    const top = Math.max(0, Math.min(anchor.row, active.row));
    return {
      top,
      left: Math.min(anchor.column, active.column),
      height: Math.max(anchor.row, active.row) - top + 1,
      width: Math.abs(anchor.column - active.column) + 1,
    };
  }

  includes(row: number, column: number): boolean {
    const { anchor, active } = this;
    return (row - anchor.row) * (row - active.row) <= 0 && (column - anchor.column) * (column - active.column) <= 0;
  }
}
