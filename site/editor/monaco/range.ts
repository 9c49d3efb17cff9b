import { type editor, Range } from "monaco-editor/editor";

export const rangeOf = (model: editor.ITextModel, start: number, end: number): Range =>
  Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
