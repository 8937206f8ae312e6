import type { Rect } from "../../model/index.js";
import type { DraftContext } from "../document/design.js";
import { measure } from "../layout/boxes/index.js";
import type { TextSetting } from "../layout/text/index.js";
import { arrange, type Arrangement, type ArrangementSources } from "./arrangement.js";
import { Contents, type PageNumbers, type Text } from "./content.js";
import { Elements } from "./elements.js";
import type { Surroundings } from "./node-properties.js";
import type { Node } from "./node.js";
import type { PagesTemplate } from "./pages-template.js";
import type { Tree } from "./tree.js";

/** Lays one document out: for good after `dataMerged`, and on trial when a script asks where something is before that. */
export class Layouts implements Surroundings {
  ignoreCase = false;
  /** The last layout that a form was made from. Once there is one, scripts read positions from it. */
  final: Arrangement | undefined;
  private trial: Arrangement | undefined;
  private isTrialStale = true;
  private known: Contents | undefined;
  private readonly continuations = new Map<Node, Node[]>();

  constructor(
    private readonly template: PagesTemplate,
    private readonly context: DraftContext,
    private readonly tree: () => Tree,
  ) {}

  get contents(): Contents {
    return (this.known ??= this.createContents(false));
  }

  invalidate(): void {
    this.known = undefined;
    this.isTrialStale = true;
  }

  finalize(): Arrangement {
    // Headers and footers that only a trial made have missed what scripts have done since.
    if (!this.final) this.continuations.clear();
    return (this.final = arrange(this.firstPages, this.sources(this.contents)));
  }

  named(name: string): Text | undefined {
    return this.contents.named(name, this.tree().root, this.numbersOf(this.tree().root));
  }

  textSettingOf(node: Node): TextSetting {
    return this.template.styles.textSettingOf(node);
  }

  /** Until pagination a text is as it was written, as in DocOrigin. */
  textOf(node: Node): Text {
    return this.final ? this.contents.valueOf(node, this.numbersOf(node)) : String(node.value);
  }

  boxOf(node: Node): Rect | undefined {
    const arrangement = this.final ?? this.freshTrial();
    const place = arrangement.firstPlaces.of(node);
    const pageHeight = arrangement.pages[place?.page ?? 0]?.mediaBox.height ?? 0;
    return place && { ...place.rect, y: pageHeight - place.rect.y - place.rect.height };
  }

  /** Only the object itself is measured, so that a script on each of many rows stays quick. */
  heightOf(node: Node): number {
    const width = (this.final ?? this.trial)?.firstPlaces.of(node)?.rect.width ?? this.boxOf(node)?.width;
    if (width === undefined || !node.parent || !node.isVisible) return 0;
    if (node.spec.kind === "page") return this.boxOf(node)?.height ?? 0;
    const element = new Elements(this.sources(this.createContents(true)), 1).element(
      node,
      this.textSettingOf(node.parent),
    );
    return measure(element, typeof node.settings.width === "number" ? node.settings.width : width).height;
  }

  /** An object that takes no room is on its parent's page. */
  pageNumberOf(node: Node): number | undefined {
    const page = this.final?.firstPlaces.of(node)?.page;
    return page === undefined ? node.parent && this.pageNumberOf(node.parent) : page + 1;
  }

  private get firstPages(): Node[] {
    return this.tree().root.children.filter(({ id, spec }) => id === spec.id);
  }

  private freshTrial(): Arrangement {
    if (!this.trial || this.isTrialStale) {
      this.continuations.clear();
      this.trial = arrange(this.firstPages, this.sources(this.createContents(true)));
    }
    this.isTrialStale = false;
    return this.trial;
  }

  private numbersOf(node: Node): PageNumbers {
    return { number: String(this.pageNumberOf(node) ?? 1), count: String(this.final?.pages.length ?? 1) };
  }

  private createContents(isTrial: boolean): Contents {
    const { template, context, ignoreCase } = this;
    return new Contents({ ...template, context, ignoreCase, isTrial });
  }

  private sources(contents: Contents): ArrangementSources {
    const { template, context, continuations } = this;
    return {
      ...template,
      contents,
      context,
      mostPages: template.limits.pages,
      continuation: (page, index) => {
        const made = continuations.get(page) ?? [];
        continuations.set(page, made);
        return (made[index] ??= this.tree().continuationOf(page));
      },
    };
  }
}
