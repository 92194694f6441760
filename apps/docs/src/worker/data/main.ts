// Holds the tables that a run has shown, and looks into opened files. It outlives the worker that runs the program.
import { type FrameSource, frameSource, type GridRequest } from "@ogive/grid/source";
import { expose, transfer } from "comlink";
import { encodeData, type Format, fromMessage } from "ogive";
import type { SentFrame } from "../messages.ts";
import { describeFile } from "./describe-file.ts";

const sources = new Map<number, FrameSource>();

const service = {
  describeFile,
  clear: (): void => sources.clear(),
  add(id: number, { message }: SentFrame, editable: boolean): void {
    // The page writes the title, above the grid.
    sources.set(id, frameSource(fromMessage(message), { editable, title: "" }));
  },
  answer: (id: number, request: GridRequest) => sources.get(id)!.answer(request),
  /** Waits for Done or Discard. */
  async edited(id: number): Promise<SentFrame> {
    const sent = (await sources.get(id)!.finished).toMessage();
    return transfer(sent, sent.transfer);
  },
  async encode(id: number, format: Format): Promise<Uint8Array> {
    const bytes = await encodeData(sources.get(id)!.frame(), format);
    return transfer(bytes, [bytes.buffer]);
  },
};

export type DataService = typeof service;

expose(service);
