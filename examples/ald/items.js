/* global template, formatting, fContent, fFormatting, fPDFFormItem, fPDFFormPushButton */
/* eslint-disable @typescript-eslint/no-unused-vars -- the flow's tags call these */

function heading(height) {
  formatting.styleSave();
  formatting.currentStyle.height = height;
  formatting.currentStyle.weight = "bold";
  formatting.currentStyle.color = "#1d5fa8";
}

function endHeading() {
  formatting.styleRestore();
  formatting.write("\n");
}

/** A form item that is named after its element, in the house style. */
function formItem(type, element) {
  var item = template.content.createPDFFormItem(element.attributes.name, type);
  item.pdfName = "booking." + element.attributes.name;
  item.tooltip = element.attributes.tip;
  item.borderColor = "#7b8794";
  item.backgroundColor = "#f5f7fa";
  item.lineWidth = "0.75pt";
  return item;
}

function inline(item, width, height) {
  formatting.addPDFFormItem(item.name, fFormatting.PLACE_INLINE, width, height);
}

function toggle(item) {
  inline(item, "4mm", "4mm");
  formatting.addHorizontalKern("1.5mm");
}

function choice(type, element) {
  var item = formItem(type, element);
  item.itemTextList = element.attributes.options.split(",");
  item.currentValue = element.attributes.chosen;
  return item;
}

function action(name, type) {
  var made = template.content.getPDFAction(name) || template.content.createPDFAction(name);
  made.actionType = type;
  return made;
}

function button(element, actionType, target) {
  var item = template.content.createPDFFormItem(element.name, fContent.PDFFORM_PUSHBUTTON);
  item.caption = element.attributes.caption;
  item.backgroundColor = "#d9e2ec";
  item.borderColor = "#7b8794";
  item.borderStyle = fPDFFormItem.BORDER_BEVEL;
  item.highlight = fPDFFormPushButton.HIGHLIGHT_PUSH;
  item.display = fPDFFormItem.DISPLAY_NOPRINT;
  item.actionActivate = action(element.name, actionType);
  item.actionActivate.itemName = target;
  inline(item, "20mm", "9mm");
  formatting.addHorizontalKern("2mm");
  return item;
}
