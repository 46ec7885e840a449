// The parts of dxf-writer that its own typings leave out.

declare module 'dxf-writer/src/Handle.js' {
  const Handle: { seed: number; peek(): string };
  export default Handle;
}

declare module 'dxf-writer/src/TagsManager.js' {
  export default class TagsManager {
    start(section: string): void;
    end(): void;
    push(code: number, value: string | number): void;
    addHeaderVariable(name: string, tags: readonly (readonly [number, string | number])[]): void;
    toDxfString(): string;
  }
}

declare module 'dxf-writer/src/DatabaseObject.js' {
  import type TagsManager from 'dxf-writer/src/TagsManager.js';
  /** Takes the next handle. */
  export default class DatabaseObject {
    readonly handle: string;
    ownerObjectHandle: string;
    tags(sink: TagsManager): void;
  }
}

declare module 'dxf-writer/src/Table.js' {
  import DatabaseObject from 'dxf-writer/src/DatabaseObject.js';
  export default class Table extends DatabaseObject {
    constructor(name: string);
    add(record: DatabaseObject): void;
  }
}

declare module 'dxf-writer/src/DimStyleTable.js' {
  import Table from 'dxf-writer/src/Table.js';
  export default class DimStyleTable extends Table {}
}

declare module 'dxf-writer/src/AppId.js' {
  import DatabaseObject from 'dxf-writer/src/DatabaseObject.js';
  export default class AppId extends DatabaseObject {
    constructor(name: string);
  }
}

declare module 'dxf-writer/src/TextStyle.js' {
  import DatabaseObject from 'dxf-writer/src/DatabaseObject.js';
  export default class TextStyle extends DatabaseObject {
    constructor(name: string);
  }
}

declare module 'dxf-writer/src/BlockRecord.js' {
  import DatabaseObject from 'dxf-writer/src/DatabaseObject.js';
  export default class BlockRecord extends DatabaseObject {
    readonly name: string;
    constructor(name: string);
  }
}

declare module 'dxf-writer/src/LineType.js' {
  import DatabaseObject from 'dxf-writer/src/DatabaseObject.js';
  export default class LineType extends DatabaseObject {
    constructor(name: string, description: string, pattern: readonly number[]);
  }
}

declare module 'dxf-writer/src/Dictionary.js' {
  import DatabaseObject from 'dxf-writer/src/DatabaseObject.js';
  export default class Dictionary extends DatabaseObject {
    addChildDictionary(name: string, dictionary: DatabaseObject): void;
  }
}
