// The parts of dxf-writer that its own typings leave out.

declare module 'dxf-writer/src/Handle.js' {
  const Handle: { seed: number };
  export default Handle;
}

declare module 'dxf-writer/src/DatabaseObject.js' {
  export interface TagSink {
    push(code: number, value: string | number): void;
  }

  /** Takes the next handle, and writes it with its owner and subclass markers. */
  export default class DatabaseObject {
    constructor(subclasses: string[]);
    tags(sink: TagSink): void;
  }
}
