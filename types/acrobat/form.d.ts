// How `getField` learns a form's names and kinds.

declare namespace Acrobat {
  /** A form's fields by name. `fillwright inspect FORM.pdf --types` fills it in. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It exists to be merged with.
  interface Fields {}

  /** True of `string` and of a pattern such as `Row${number}`, whose value is known only at run time. */
  type IsComputed<Name extends string> = Record<never, never> extends Record<Name, unknown> ? true : false;

  type FieldName<Name extends string> = [keyof Fields] extends [never]
    ? Name
    : IsComputed<Name> extends true
      ? Name
      : Name extends keyof Fields
        ? Name
        : keyof Fields;

  type FieldNamed<Name extends string> =
    IsComputed<Name> extends true ? Field | null : Name extends keyof Fields ? Fields[Name] : Field;

  interface Doc {
    /** A field, a parent that stands for those below it, or one widget as `name.0`. */
    getField<Name extends string>(cName: FieldName<Name>): FieldNamed<Name>;
  }

  interface Holding<Type extends FieldType, Read, Written> extends CommonFieldMembers {
    readonly type: Type;
    /** The stored value. Text that looks like a number reads as one. */
    get value(): Read;
    set value(value: Written);
  }

  /** Any text, though an editor offers these first. */
  type Suggested<Option> = Option | (string & Record<never, never>) | number;

  type TextField = Holding<"text", string | number, Printable> & TextFieldMembers;
  type CheckBox<On> = Holding<"checkbox", On | "Off", On | "Off"> & ToggleFieldMembers;
  type RadioSet<On> = Holding<"radiobutton", On | "Off", On | "Off" | ""> & ToggleFieldMembers;
  // A script may change a list's items, so the options that it comes with are not a closed set.
  type ComboBox<Option> = Holding<"combobox", Suggested<Option>, Suggested<Option>> & ChoiceFieldMembers;
  type ListBox<Option> = Holding<"listbox", Suggested<Option>, Suggested<Option>> & ChoiceFieldMembers;
  type MultiListBox<Option> = Holding<"listbox", OneOrMore<Suggested<Option>>, OneOrMore<Suggested<Option>>> &
    ChoiceFieldMembers;
  type Button = Holding<"button", "", never> & ButtonFieldMembers;
  type Signature = Holding<"signature", Value, never> & SignatureFieldMembers;

  type OneOrMore<Item> = Item | Item[];
}
