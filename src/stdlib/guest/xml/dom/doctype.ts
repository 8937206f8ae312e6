import type { AttributeRule, ExternalId, ParsedDoctype, ParsedEntity } from "../../../xml-protocol.js";
import { NamedNodeMap } from "./attributes.js";
import { indexable } from "./collections.js";
import type { Document } from "./document.js";
import { DOCUMENT_TYPE_NODE, ENTITY_NODE, ENTITY_REFERENCE_NODE, NOTATION_NODE } from "./node-types.js";
import { Node } from "./node.js";

abstract class Declaration<Declared extends ExternalId> extends Node {
  override isReadOnly = true;

  constructor(
    nodeType: number,
    document: Document,
    readonly nodeName: string,
    readonly declared: Declared,
  ) {
    super(nodeType, document);
  }

  get publicId(): string | null {
    return this.declared.publicId ?? null;
  }

  get systemId(): string | null {
    return this.declared.systemId ?? null;
  }
}

export class Notation extends Declaration<ExternalId> {
  constructor(document: Document, name: string, declared: ExternalId) {
    super(NOTATION_NODE, document, name, declared);
  }

  copyFor(document: Document): Node {
    return new Notation(document, this.nodeName, this.declared);
  }
}

export class Entity extends Declaration<ParsedEntity> {
  constructor(document: Document, declared: ParsedEntity) {
    super(ENTITY_NODE, document, declared.name, declared);
  }

  get notationName(): string | null {
    return this.declared.notation ?? null;
  }

  copyFor(document: Document): Node {
    return new Entity(document, this.declared);
  }
}

export class EntityReference extends Node {
  override isReadOnly = true;

  constructor(
    document: Document,
    readonly nodeName: string,
  ) {
    super(ENTITY_REFERENCE_NODE, document);
  }

  copyFor(document: Document): Node {
    return new EntityReference(document, this.nodeName);
  }
}

export class DocumentType extends Declaration<ParsedDoctype> {
  readonly entities: NamedNodeMap<Entity>;
  readonly notations: NamedNodeMap<Notation>;
  private readonly rules = new Map<string, AttributeRule[]>();

  constructor(document: Document, name: string, declared: ParsedDoctype) {
    super(DOCUMENT_TYPE_NODE, document, name, declared);
    const { entities, notations, attributes } = declared;
    this.entities = indexable(new NamedNodeMap(entities.map((entity) => new Entity(document, entity))));
    this.notations = indexable(new NamedNodeMap(notations.map((id) => new Notation(document, id.name, id))));
    for (const rule of attributes) this.rules.set(rule.element, [...this.rulesFor(rule.element), rule]);
  }

  get name(): string {
    return this.nodeName;
  }

  get internalSubset(): string | null {
    return this.declared.internalSubset ?? null;
  }

  rulesFor(element: string): readonly AttributeRule[] {
    return this.rules.get(element) ?? [];
  }

  copyFor(document: Document): Node {
    return new DocumentType(document, this.nodeName, this.declared);
  }
}
