import type { StartDialect } from "../dialect-task.js";
import { PdfKitTask } from "./task.js";

export const startTask: StartDialect = ({ transaction }) => new PdfKitTask(transaction);
