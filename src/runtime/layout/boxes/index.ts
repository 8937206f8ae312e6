export { drawSheets } from "./draw.js";
export {
  type Border,
  type Child,
  type Content,
  type Element,
  type Look,
  type Sides,
  type Width,
} from "./element.js";
export { measure } from "./measure.js";
export { type PageDesign, paginate, type Sheet } from "./paginate.js";
