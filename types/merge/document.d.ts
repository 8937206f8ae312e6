declare namespace Merge {
  type Printable = string | number | boolean;

  // A name reaches a child, and a number an instance of a repeating one.
  type DocumentObject = DocumentMembers & { readonly [name: string]: DocumentObject };
  type DataElement = DataMembers & { readonly [name: string]: DataElement };

  interface TreeMembers<Node> extends Iterable<Node> {
    readonly _name: string;
    readonly _fullName: string;
    readonly _parent: Node | null;
    readonly _firstChild: Node | null;
    readonly _lastChild: Node | null;
    readonly _nextSibling: Node | null;
    readonly _prevSibling: Node | null;
    /** The next in document order. */
    readonly _nextNode: Node | null;
    /** How many there are of this name, itself included. */
    readonly length: number;
    ancestor(name: string): Node | null;
    descendant(name: string): Node | null;
    childNamed(name: string): Node | null;
    _ancestor(name: string): Node | null;
    _descendant(name: string): Node | null;
    _childNamed(name: string): Node | null;
  }

  interface DataMembers extends TreeMembers<DataElement> {
    readonly _value: string;
    /** An XML attribute, or "". */
    attribute(name: string): string;
  }

  interface DocumentMembers extends TreeMembers<DocumentObject> {
    /** A list with several choices made gives an array. */
    get _value(): string;
    set _value(value: Printable | readonly Printable[] | null);
    readonly _type: "form" | "page" | "pane" | "group" | "branch" | "field" | "label" | "image" | "flow";
    readonly _index: number;
    /** The data element that was bound to it. */
    readonly _dataSource: DataElement | null;
    /** From 1, once the document is paginated. */
    readonly _pageNumber: number | null;
    readonly _input: string;

    _html: string;
    _visible: boolean;
    _readOnly: boolean;
    _required: boolean;
    _keepTogether: boolean;
    _breakBefore: boolean;
    _tooltip: string;
    _caption: string;
    _choice: string;
    _choices: readonly (string | { readonly label: string; readonly value: string })[];
    _url: string;

    /** Lengths read in millionths of an inch, and can be set with a unit, as "2cm". */
    get _left(): number;
    set _left(length: number | string);
    get _top(): number;
    set _top(length: number | string);
    get _width(): number;
    set _width(length: number | string);
    get _height(): number;
    set _height(length: number | string);
    readonly _absLeft: number;
    readonly _absTop: number;

    _fontTypeface: string;
    _fontSize: number;
    _fontBold: boolean;
    _fontItalic: boolean;
    _fontUnderline: boolean;
    _fontColor: string;
    _fillColor: string;
    _borderColor: string;
    _align: "left" | "center" | "right" | "justify";

    /** The object at a dotted path, for a name that is not an identifier. */
    DOM(path: string): DocumentObject | null;
    DOMValue(path: string): string;
    get(path: string): DocumentObject | null;
    /** Adds an instance of this pane, last unless `position` says otherwise. */
    addInstance(position?: number): DocumentObject;
    /** Adds an instance of the repeating pane `name` below this object. */
    addInstance(name: string, position?: number): DocumentObject;
    removeInstance(index?: number): void;
    getTag(name: string): string;
    setTag(name: string, value: Printable): void;
  }
}
