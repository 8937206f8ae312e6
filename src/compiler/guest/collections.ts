import { listOf, type Steps, stepsOf } from "./iteration.js";
import { isSame } from "./provide.js";

type Constructor = { readonly prototype: object } | undefined;

declare let Map: Constructor, Set: Constructor, WeakMap: Constructor, WeakSet: Constructor;

interface Entry {
  readonly key: unknown;
  value: unknown;
  isDeleted?: boolean;
}

/** A Map, or a Set whose values are its keys. */
interface Collection {
  readonly state: { entries: Entry[]; buckets: Record<string, Entry[]> };
}

function bucketOf(collection: Collection, key: unknown): Entry[] {
  const hash = Object(key) === key ? "object" : typeof key + String(key);
  return (collection.state.buckets[hash] ??= []);
}

function entryOf(collection: Collection, key: unknown): Entry | undefined {
  return bucketOf(collection, key).filter((entry) => isSame(entry.key, key))[0];
}

function store(collection: Collection, key: unknown, value: unknown): Collection {
  const known = entryOf(collection, key);
  const entry = known ?? { key, value };
  entry.value = value;
  if (!known) {
    bucketOf(collection, key).push(entry);
    collection.state.entries.push(entry);
  }
  return collection;
}

function discard(collection: Collection, key: unknown): boolean {
  const entry = entryOf(collection, key);
  if (!entry) return false;
  entry.isDeleted = true;
  [bucketOf(collection, key), collection.state.entries].forEach((list) =>
    list.splice(list.indexOf(entry), 1),
  );
  return true;
}

function listing(pick: (entry: Entry) => unknown): (this: Collection) => Steps<unknown> {
  return function () {
    return stepsOf(this.state.entries.map(pick));
  };
}

function collectionClass(isMap: boolean): Constructor {
  function Class(this: Collection, items?: unknown): void {
    Object.defineProperty(this, "state", { value: { entries: [], buckets: {} } });
    (listOf(items ?? []) as unknown[][]).forEach((item) =>
      isMap ? store(this, item[0], item[1]) : store(this, item, item),
    );
  }
  const methods: Record<string, unknown> & ThisType<Collection> = {
    has(key: unknown) {
      return entryOf(this, key) !== undefined;
    },
    delete(key: unknown) {
      return discard(this, key);
    },
    clear() {
      this.state.entries.splice(0, this.state.entries.length).forEach((entry) => (entry.isDeleted = true));
      this.state.buckets = {};
    },
    forEach(visit: (value: unknown, key: unknown, collection: Collection) => void, self?: unknown) {
      this.state.entries
        .slice()
        .forEach((entry) => entry.isDeleted || visit.call(self, entry.value, entry.key, this));
    },
    keys: listing((entry) => entry.key),
    values: listing((entry) => entry.value),
    entries: listing((entry) => [entry.key, entry.value]),
  };
  methods.__steps = isMap ? methods.entries : methods.values;
  methods[isMap ? "set" : "add"] = function (this: Collection, key: unknown, value: unknown) {
    return store(this, key, isMap ? value : key);
  };
  if (isMap) {
    methods.get = function (this: Collection, key: unknown) {
      return entryOf(this, key)?.value;
    };
  }
  Object.keys(methods).forEach((name) => {
    Object.defineProperty(Class.prototype, name, {
      value: methods[name],
      writable: true,
      configurable: true,
    });
  });
  Object.defineProperty(Class.prototype, "size", {
    get(this: Collection) {
      return this.state.entries.length;
    },
  });
  return Class;
}

/** The collections of an engine without `Symbol` are early drafts, which cannot be iterated in the standard way. */
function collection(own: Constructor, isMap: boolean): Constructor {
  return own && (typeof Symbol === "function" || "__steps" in own.prototype) ? own : collectionClass(isMap);
}

Map = collection(Map, true);
Set = collection(Set, false);
WeakMap = collection(WeakMap, true);
WeakSet = collection(WeakSet, false);
