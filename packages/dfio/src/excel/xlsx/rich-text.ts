import { unescapeCell } from "../xml.ts";

/** Joins the runs of a formatted text, without the phonetic guides that Japanese text carries. */
export class RichText {
  #text = "";
  #inGuide = false;

  open(name: string): void {
    this.#inGuide ||= name === "rPh";
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.#inGuide = false;
    else if (name === "t" && !this.#inGuide) this.#text += unescapeCell(text);
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    return text;
  }
}
