const names = (list: string): string[] => list.trim().split(/\s+/);

/**
 * The members that the shim does not model, by object. Each fails by name when a script uses it, since a stub
 * would let a wrong test pass. One that always needs privilege is not listed: refusing it is what Acrobat does.
 */
export const UNMODELLED: Readonly<Record<string, readonly string[]>> = {
  globalThis: names("ADBC catalog Collab dbg Preflight Report search security SOAP spell tts XMLData"),
  Doc: names(`
    getPageNthWord getPageNumWords getPageNthWordQuads selectPageNthWord getPageTransition getLegalWarnings
    flattenPages movePage deletePages spawnPageFromTemplate addWatermarkFromText applyRedactions
    setPageBoxes setPageLabels setPageRotations setPageTabOrder setPageTransitions addThumbnails removeThumbnails
    addAnnot getLinks addLink removeLinks addWeblinks removeWeblinks
    media alternatePresentations sounds getSound importSound deleteSound
    getAnnot3D getAnnots3D getAnnotRichMedia getAnnotsRichMedia
    colorConvertPage getColorConvertAction embedOutputIntent
    preflight getPreflightAuditTrail removePreflightAuditTrail validatePreflightAuditTrail
    exportXFAData openDataObject embedDocAsDataObject
  `),
  app: names("media findComponent getNthPlugInName listMenuItems listToolbarButtons openDoc"),
  util: names("iconStreamFromIcon"),
  Bookmark: names("createChild insertChild remove"),
  Template: names("spawn"),
  Data: names("creationDate modDate getFieldValue setFieldValue"),
  Net: names(
    "SOAP Discovery streamDecode streamDigest streamEncode streamFromString stringFromStream wireDump",
  ),
};
