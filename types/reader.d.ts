// Generated from src/model/acrobat by `npm run generate:acrobat`.
/// <reference path="./acrobat/basics.d.ts" />
/// <reference path="./acrobat/form.d.ts" />
/// <reference path="./acrobat/doc.generated.d.ts" />
/// <reference path="./acrobat/field.generated.d.ts" />
/// <reference path="./acrobat/app.generated.d.ts" />
/// <reference path="./acrobat/objects.generated.d.ts" />

declare var console: Acrobat.Console;
declare var app: Acrobat.BuiltIns["app"];
declare var event: Acrobat.BuiltIns["event"];
declare var util: Acrobat.BuiltIns["util"];
declare var color: Acrobat.BuiltIns["color"];
declare var global: Acrobat.BuiltIns["global"];
declare var display: Acrobat.BuiltIns["display"];
declare var border: Acrobat.BuiltIns["border"];
declare var style: Acrobat.BuiltIns["style"];
declare var highlight: Acrobat.BuiltIns["highlight"];
declare var position: Acrobat.BuiltIns["position"];
declare var scaleHow: Acrobat.BuiltIns["scaleHow"];
declare var scaleWhen: Acrobat.BuiltIns["scaleWhen"];
/** Missing from Chrome. */
declare var cursor: Acrobat.BuiltIns["cursor"];
declare var font: Acrobat.BuiltIns["font"];
declare var zoomtype: Acrobat.BuiltIns["zoomtype"];
/** Missing from Chrome. */
declare var trans: Acrobat.BuiltIns["trans"];
/** Where Adobe's own version checks keep their state. */
declare var ADBE: Acrobat.BuiltIns["ADBE"];
/** Missing from Chrome and Firefox. */
declare var identity: Acrobat.BuiltIns["identity"];
/** Missing from Chrome and Firefox. */
declare var Net: Acrobat.BuiltIns["Net"];
/** Missing from Chrome and Firefox. */
declare var ADBC: Acrobat.BuiltIns["ADBC"];
/** Missing from Chrome and Firefox. */
declare var catalog: Acrobat.BuiltIns["catalog"];
/** Missing from Chrome and Firefox. */
declare var Collab: Acrobat.BuiltIns["Collab"];
/** Missing from Chrome and Firefox. */
declare var dbg: Acrobat.BuiltIns["dbg"];
/** Missing from Chrome and Firefox. */
declare var Preflight: Acrobat.BuiltIns["Preflight"];
/** Missing from Chrome and Firefox. */
declare var Report: Acrobat.BuiltIns["Report"];
/** Missing from Chrome and Firefox. */
declare var search: Acrobat.BuiltIns["search"];
/** Missing from Chrome and Firefox. */
declare var security: Acrobat.BuiltIns["security"];
/** Missing from Chrome and Firefox. */
declare var SOAP: Acrobat.BuiltIns["SOAP"];
/** Missing from Chrome and Firefox. */
declare var spell: Acrobat.BuiltIns["spell"];
/** Missing from Chrome and Firefox. */
declare var tts: Acrobat.BuiltIns["tts"];
/** Missing from Chrome and Firefox. */
declare var XMLData: Acrobat.BuiltIns["XMLData"];
/** `sepStyle`: 0 1,234.5; 1 1234.5; 2 1.234,5; 3 1234,5; 4 1'234.5. `negStyle`: 0 minus, 1 red, 2 parentheses, 3 both. */
declare var AFNumber_Format: Acrobat.BuiltIns["AFNumber_Format"];
declare var AFNumber_Keystroke: Acrobat.BuiltIns["AFNumber_Keystroke"];
/** Shows the value times 100. */
declare var AFPercent_Format: Acrobat.BuiltIns["AFPercent_Format"];
declare var AFPercent_Keystroke: Acrobat.BuiltIns["AFPercent_Keystroke"];
declare var AFDate_Format: Acrobat.BuiltIns["AFDate_Format"];
declare var AFDate_Keystroke: Acrobat.BuiltIns["AFDate_Keystroke"];
declare var AFDate_FormatEx: Acrobat.BuiltIns["AFDate_FormatEx"];
declare var AFDate_KeystrokeEx: Acrobat.BuiltIns["AFDate_KeystrokeEx"];
declare var AFTime_Format: Acrobat.BuiltIns["AFTime_Format"];
declare var AFTime_Keystroke: Acrobat.BuiltIns["AFTime_Keystroke"];
declare var AFTime_FormatEx: Acrobat.BuiltIns["AFTime_FormatEx"];
declare var AFTime_KeystrokeEx: Acrobat.BuiltIns["AFTime_KeystrokeEx"];
/** 0 ZIP, 1 ZIP+4, 2 phone, 3 Social Security number. */
declare var AFSpecial_Format: Acrobat.BuiltIns["AFSpecial_Format"];
declare var AFSpecial_Keystroke: Acrobat.BuiltIns["AFSpecial_Keystroke"];
/** `9` is a digit, `A` a letter, `O` either, `X` anything. */
declare var AFSpecial_KeystrokeEx: Acrobat.BuiltIns["AFSpecial_KeystrokeEx"];
declare var AFRange_Validate: Acrobat.BuiltIns["AFRange_Validate"];
/** Sets `event.value`. A blank field counts as 0. */
declare var AFSimple_Calculate: Acrobat.BuiltIns["AFSimple_Calculate"];
declare var AFSimple: Acrobat.BuiltIns["AFSimple"];
/** A comma counts as a decimal mark. Blank gives null. */
declare var AFMakeNumber: Acrobat.BuiltIns["AFMakeNumber"];
/** The text as it will be after this keystroke. */
declare var AFMergeChange: Acrobat.BuiltIns["AFMergeChange"];
declare var AFExtractNums: Acrobat.BuiltIns["AFExtractNums"];
declare var AFParseDateEx: Acrobat.BuiltIns["AFParseDateEx"];
/** Missing from Chrome. */
declare var AFExactMatch: Acrobat.BuiltIns["AFExactMatch"];
/** Missing from Chrome. */
declare var AFMakeArrayFromList: Acrobat.BuiltIns["AFMakeArrayFromList"];
/** Missing from Chrome. */
declare var eMailValidate: Acrobat.BuiltIns["eMailValidate"];
/** Locks fields while a signature field is signed. Missing from Chrome and Firefox. */
declare var AFSignature_Format: Acrobat.BuiltIns["AFSignature_Format"];
/** An extra of Mozilla's old engine. Missing from Chrome and Firefox. */
declare var uneval: Acrobat.BuiltIns["uneval"];
declare var IDS_GREATER_THAN: Acrobat.BuiltIns["IDS_GREATER_THAN"];
declare var IDS_GT_AND_LT: Acrobat.BuiltIns["IDS_GT_AND_LT"];
declare var IDS_LESS_THAN: Acrobat.BuiltIns["IDS_LESS_THAN"];
declare var IDS_INVALID_MONTH: Acrobat.BuiltIns["IDS_INVALID_MONTH"];
declare var IDS_INVALID_DATE: Acrobat.BuiltIns["IDS_INVALID_DATE"];
declare var IDS_INVALID_VALUE: Acrobat.BuiltIns["IDS_INVALID_VALUE"];
declare var IDS_AM: Acrobat.BuiltIns["IDS_AM"];
declare var IDS_PM: Acrobat.BuiltIns["IDS_PM"];
declare var IDS_MONTH_INFO: Acrobat.BuiltIns["IDS_MONTH_INFO"];
/** Missing from Chrome. */
declare var IDS_INVALID_DATE2: Acrobat.BuiltIns["IDS_INVALID_DATE2"];
declare var RE_NUMBER_ENTRY_DOT_SEP: Acrobat.BuiltIns["RE_NUMBER_ENTRY_DOT_SEP"];
declare var RE_NUMBER_ENTRY_COMMA_SEP: Acrobat.BuiltIns["RE_NUMBER_ENTRY_COMMA_SEP"];
declare var RE_ZIP_ENTRY: Acrobat.BuiltIns["RE_ZIP_ENTRY"];
declare var RE_ZIP4_ENTRY: Acrobat.BuiltIns["RE_ZIP4_ENTRY"];
declare var RE_PHONE_ENTRY: Acrobat.BuiltIns["RE_PHONE_ENTRY"];
declare var RE_SSN_ENTRY: Acrobat.BuiltIns["RE_SSN_ENTRY"];
declare var RE_NUMBER_COMMIT_DOT_SEP: Acrobat.BuiltIns["RE_NUMBER_COMMIT_DOT_SEP"];
declare var RE_NUMBER_COMMIT_COMMA_SEP: Acrobat.BuiltIns["RE_NUMBER_COMMIT_COMMA_SEP"];
declare var RE_ZIP_COMMIT: Acrobat.BuiltIns["RE_ZIP_COMMIT"];
declare var RE_ZIP4_COMMIT: Acrobat.BuiltIns["RE_ZIP4_COMMIT"];
declare var RE_PHONE_COMMIT: Acrobat.BuiltIns["RE_PHONE_COMMIT"];
declare var RE_SSN_COMMIT: Acrobat.BuiltIns["RE_SSN_COMMIT"];

// The document is the global object.
declare var calculate: Acrobat.Doc["calculate"];
declare var delay: Acrobat.Doc["delay"];
declare var dirty: Acrobat.Doc["dirty"];
declare var numFields: Acrobat.Doc["numFields"];
declare var numPages: Acrobat.Doc["numPages"];
declare var pageNum: Acrobat.Doc["pageNum"];
declare var baseURL: Acrobat.Doc["baseURL"];
declare var URL: Acrobat.Doc["URL"];
declare var path: Acrobat.Doc["path"];
declare var documentFileName: Acrobat.Doc["documentFileName"];
declare var filesize: Acrobat.Doc["filesize"];
declare var external: Acrobat.Doc["external"];
declare var info: Acrobat.Doc["info"];
declare var author: Acrobat.Doc["author"];
declare var keywords: Acrobat.Doc["keywords"];
declare var subject: Acrobat.Doc["subject"];
declare var title: Acrobat.Doc["title"];
declare var creator: Acrobat.Doc["creator"];
declare var producer: Acrobat.Doc["producer"];
declare var creationDate: Acrobat.Doc["creationDate"];
declare var modDate: Acrobat.Doc["modDate"];
declare var icons: Acrobat.Doc["icons"];
declare var zoom: Acrobat.Doc["zoom"];
declare var zoomType: Acrobat.Doc["zoomType"];
declare var layout: Acrobat.Doc["layout"];
declare var bookmarkRoot: Acrobat.Doc["bookmarkRoot"];
declare var media: Acrobat.Doc["media"];
declare var mouseX: Acrobat.Doc["mouseX"];
declare var mouseY: Acrobat.Doc["mouseY"];
declare var pageWindowRect: Acrobat.Doc["pageWindowRect"];
declare var alternatePresentations: Acrobat.Doc["alternatePresentations"];
declare var collection: Acrobat.Doc["collection"];
declare var dataObjects: Acrobat.Doc["dataObjects"];
declare var disclosed: Acrobat.Doc["disclosed"];
declare var docID: Acrobat.Doc["docID"];
declare var dynamicXFAForm: Acrobat.Doc["dynamicXFAForm"];
declare var hidden: Acrobat.Doc["hidden"];
declare var hostContainer: Acrobat.Doc["hostContainer"];
declare var innerAppWindowRect: Acrobat.Doc["innerAppWindowRect"];
declare var innerDocWindowRect: Acrobat.Doc["innerDocWindowRect"];
declare var isModal: Acrobat.Doc["isModal"];
declare var metadata: Acrobat.Doc["metadata"];
declare var noautocomplete: Acrobat.Doc["noautocomplete"];
declare var nocache: Acrobat.Doc["nocache"];
declare var numTemplates: Acrobat.Doc["numTemplates"];
declare var outerAppWindowRect: Acrobat.Doc["outerAppWindowRect"];
declare var outerDocWindowRect: Acrobat.Doc["outerDocWindowRect"];
declare var permStatusReady: Acrobat.Doc["permStatusReady"];
declare var requiresFullSave: Acrobat.Doc["requiresFullSave"];
declare var securityHandler: Acrobat.Doc["securityHandler"];
declare var selectedAnnots: Acrobat.Doc["selectedAnnots"];
declare var sounds: Acrobat.Doc["sounds"];
declare var spellDictionaryOrder: Acrobat.Doc["spellDictionaryOrder"];
declare var spellLanguageOrder: Acrobat.Doc["spellLanguageOrder"];
declare var templates: Acrobat.Doc["templates"];
declare var viewState: Acrobat.Doc["viewState"];
declare var xfa: Acrobat.Doc["xfa"];
declare var XFAForeground: Acrobat.Doc["XFAForeground"];
declare var getField: Acrobat.Doc["getField"];
declare var getNthFieldName: Acrobat.Doc["getNthFieldName"];
declare var calculateNow: Acrobat.Doc["calculateNow"];
declare var resetForm: Acrobat.Doc["resetForm"];
declare var submitForm: Acrobat.Doc["submitForm"];
declare var addField: Acrobat.Doc["addField"];
declare var removeField: Acrobat.Doc["removeField"];
declare var mailForm: Acrobat.Doc["mailForm"];
declare var mailDoc: Acrobat.Doc["mailDoc"];
declare var print: Acrobat.Doc["print"];
declare var getPrintParams: Acrobat.Doc["getPrintParams"];
declare var addScript: Acrobat.Doc["addScript"];
declare var removeScript: Acrobat.Doc["removeScript"];
declare var setAction: Acrobat.Doc["setAction"];
declare var setPageAction: Acrobat.Doc["setPageAction"];
declare var flattenPages: Acrobat.Doc["flattenPages"];
declare var gotoNamedDest: Acrobat.Doc["gotoNamedDest"];
declare var getURL: Acrobat.Doc["getURL"];
declare var closeDoc: Acrobat.Doc["closeDoc"];
declare var getOCGs: Acrobat.Doc["getOCGs"];
declare var getPageBox: Acrobat.Doc["getPageBox"];
declare var getPageNthWord: Acrobat.Doc["getPageNthWord"];
declare var getPageNumWords: Acrobat.Doc["getPageNumWords"];
declare var addIcon: Acrobat.Doc["addIcon"];
declare var getIcon: Acrobat.Doc["getIcon"];
declare var bringToFront: Acrobat.Doc["bringToFront"];
declare var scroll: Acrobat.Doc["scroll"];
declare var getOCGOrder: Acrobat.Doc["getOCGOrder"];
declare var getPageLabel: Acrobat.Doc["getPageLabel"];
declare var getPageNthWordQuads: Acrobat.Doc["getPageNthWordQuads"];
declare var getPageRotation: Acrobat.Doc["getPageRotation"];
declare var getPageTransition: Acrobat.Doc["getPageTransition"];
declare var getUserUnitSize: Acrobat.Doc["getUserUnitSize"];
declare var selectPageNthWord: Acrobat.Doc["selectPageNthWord"];
declare var getSound: Acrobat.Doc["getSound"];
declare var getTemplate: Acrobat.Doc["getTemplate"];
declare var getNthTemplate: Acrobat.Doc["getNthTemplate"];
declare var getAnnot: Acrobat.Doc["getAnnot"];
declare var getAnnots: Acrobat.Doc["getAnnots"];
declare var addAnnot: Acrobat.Doc["addAnnot"];
declare var getAnnot3D: Acrobat.Doc["getAnnot3D"];
declare var getAnnots3D: Acrobat.Doc["getAnnots3D"];
declare var syncAnnotScan: Acrobat.Doc["syncAnnotScan"];
declare var getLinks: Acrobat.Doc["getLinks"];
declare var addLink: Acrobat.Doc["addLink"];
declare var getAnnotRichMedia: Acrobat.Doc["getAnnotRichMedia"];
declare var getAnnotsRichMedia: Acrobat.Doc["getAnnotsRichMedia"];
declare var addThumbnails: Acrobat.Doc["addThumbnails"];
declare var removeThumbnails: Acrobat.Doc["removeThumbnails"];
declare var addWeblinks: Acrobat.Doc["addWeblinks"];
declare var removeWeblinks: Acrobat.Doc["removeWeblinks"];
declare var removeLinks: Acrobat.Doc["removeLinks"];
declare var removeIcon: Acrobat.Doc["removeIcon"];
declare var deleteSound: Acrobat.Doc["deleteSound"];
declare var addWatermarkFromText: Acrobat.Doc["addWatermarkFromText"];
declare var addWatermarkFromFile: Acrobat.Doc["addWatermarkFromFile"];
declare var applyRedactions: Acrobat.Doc["applyRedactions"];
declare var movePage: Acrobat.Doc["movePage"];
declare var newPage: Acrobat.Doc["newPage"];
declare var deletePages: Acrobat.Doc["deletePages"];
declare var createTemplate: Acrobat.Doc["createTemplate"];
declare var removeTemplate: Acrobat.Doc["removeTemplate"];
declare var spawnPageFromTemplate: Acrobat.Doc["spawnPageFromTemplate"];
declare var setOCGOrder: Acrobat.Doc["setOCGOrder"];
declare var setPageBoxes: Acrobat.Doc["setPageBoxes"];
declare var setPageLabels: Acrobat.Doc["setPageLabels"];
declare var setPageRotations: Acrobat.Doc["setPageRotations"];
declare var setPageTabOrder: Acrobat.Doc["setPageTabOrder"];
declare var setPageTransitions: Acrobat.Doc["setPageTransitions"];
declare var colorConvertPage: Acrobat.Doc["colorConvertPage"];
declare var getColorConvertAction: Acrobat.Doc["getColorConvertAction"];
declare var embedOutputIntent: Acrobat.Doc["embedOutputIntent"];
declare var preflight: Acrobat.Doc["preflight"];
declare var getPreflightAuditTrail: Acrobat.Doc["getPreflightAuditTrail"];
declare var removePreflightAuditTrail: Acrobat.Doc["removePreflightAuditTrail"];
declare var validatePreflightAuditTrail: Acrobat.Doc["validatePreflightAuditTrail"];
declare var exportAsFDF: Acrobat.Doc["exportAsFDF"];
declare var exportAsXFDF: Acrobat.Doc["exportAsXFDF"];
declare var exportAsText: Acrobat.Doc["exportAsText"];
declare var exportXFAData: Acrobat.Doc["exportXFAData"];
declare var importAnFDF: Acrobat.Doc["importAnFDF"];
declare var importAnXFDF: Acrobat.Doc["importAnXFDF"];
declare var importTextData: Acrobat.Doc["importTextData"];
declare var importXFAData: Acrobat.Doc["importXFAData"];
declare var exportAsFDFStr: Acrobat.Doc["exportAsFDFStr"];
declare var exportAsXFDFStr: Acrobat.Doc["exportAsXFDFStr"];
declare var getDataObject: Acrobat.Doc["getDataObject"];
declare var getDataObjectContents: Acrobat.Doc["getDataObjectContents"];
declare var openDataObject: Acrobat.Doc["openDataObject"];
declare var createDataObject: Acrobat.Doc["createDataObject"];
declare var setDataObjectContents: Acrobat.Doc["setDataObjectContents"];
declare var embedDocAsDataObject: Acrobat.Doc["embedDocAsDataObject"];
declare var removeDataObject: Acrobat.Doc["removeDataObject"];
declare var exportDataObject: Acrobat.Doc["exportDataObject"];
declare var importDataObject: Acrobat.Doc["importDataObject"];
declare var importIcon: Acrobat.Doc["importIcon"];
declare var importSound: Acrobat.Doc["importSound"];
declare var saveAs: Acrobat.Doc["saveAs"];
declare var extractPages: Acrobat.Doc["extractPages"];
declare var insertPages: Acrobat.Doc["insertPages"];
declare var replacePages: Acrobat.Doc["replacePages"];
declare var addRequirement: Acrobat.Doc["addRequirement"];
declare var removeRequirement: Acrobat.Doc["removeRequirement"];
declare var addRecipientListCryptFilter: Acrobat.Doc["addRecipientListCryptFilter"];
declare var encryptForRecipients: Acrobat.Doc["encryptForRecipients"];
declare var encryptUsingPolicy: Acrobat.Doc["encryptUsingPolicy"];
declare var certifyInvisibleSign: Acrobat.Doc["certifyInvisibleSign"];
declare var timestampSign: Acrobat.Doc["timestampSign"];
declare var getLegalWarnings: Acrobat.Doc["getLegalWarnings"];
