import type { AldGlobal } from "../ald-protocol.js";
import { Action } from "./ald/action.js";
import { Bookmark } from "./ald/bookmark.js";
import { ColorValue } from "./ald/color.js";
import { Content } from "./ald/content.js";
import { FormItem, ITEM_CLASSES } from "./ald/form-items.js";
import { Formatting } from "./ald/formatting.js";
import { Length } from "./ald/length.js";
import { Printer } from "./ald/printer.js";
import { Layer, MediaAssets, Path, Raster } from "./ald/resources.js";
import { afterEvent } from "./ald/run.js";
import { Style } from "./ald/style.js";
import { Tag } from "./ald/tag.js";
import { Application, Template } from "./ald/template.js";
import { merge } from "./merge-library.js";

Object.assign(globalThis, {
  application: new Application(),
  template: new Template(),
  formatting: new Formatting(),
  fBookmark: Bookmark,
  fColor: ColorValue,
  fContent: Content,
  fFormatting: Formatting,
  fLength: Length,
  fPath: Path,
  fPDFAction: Action,
  fPDFFormItem: FormItem,
  fPDFFormPushButton: ITEM_CLASSES.PDFFORM_PUSHBUTTON,
  fPDFFormRadioButton: ITEM_CLASSES.PDFFORM_RADIOBUTTON,
  fPDFFormTextField: ITEM_CLASSES.PDFFORM_TEXTFIELD,
  fPDFFormSignature: ITEM_CLASSES.PDFFORM_SIGNATURE,
  // PTC spells these three both ways.
  fPDFFormCheckbox: ITEM_CLASSES.PDFFORM_CHECKBOX,
  fPDFFormCheckBox: ITEM_CLASSES.PDFFORM_CHECKBOX,
  fPDFFormListbox: ITEM_CLASSES.PDFFORM_LISTBOX,
  fPDFFormListBox: ITEM_CLASSES.PDFFORM_LISTBOX,
  fPDFFormCombobox: ITEM_CLASSES.PDFFORM_COMBOBOX,
  fPDFFormComboBox: ITEM_CLASSES.PDFFORM_COMBOBOX,
  fPDFLayer: Layer,
  fPDFMediaAssets: MediaAssets,
  fPDFPrinter: Printer,
  fRaster: Raster,
  fStyle: Style,
  fTag: Tag,
} satisfies Record<AldGlobal, unknown>);

merge.afterEvent(afterEvent);
