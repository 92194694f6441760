/** The checked options of a grid. */
export interface Settings {
  readonly editable: boolean;
  readonly open: boolean;
  readonly port: number;
  readonly timeout: number;
}
