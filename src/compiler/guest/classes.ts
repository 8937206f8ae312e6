// ES5 cannot change an object's prototype, which swc's classes count on for these two things.

type Class = object & { __proto__?: object };

declare let __errorClass: (native: ErrorConstructor) => unknown;
declare let __inheritStatics: (derived: Class) => void;

// Calling a built-in error makes a new object, where a subclass needs its own `this` filled in.
__errorClass = function (native) {
  function Base(this: Error, message?: string, options?: { cause?: unknown }): void {
    const members: Record<string, unknown> = {
      message,
      stack: new native(message).stack,
      cause: options?.cause,
    };
    Object.keys(members).forEach((name) => {
      const value = members[name];
      if (value !== undefined)
        Object.defineProperty(this, name, { value, writable: true, configurable: true });
    });
  }
  Base.prototype = Object.create(native.prototype) as Error;
  return Base;
};

// swc has assigned the base class to `__proto__`, which in plain ES5 is a property like any other.
__inheritStatics = function (derived) {
  const base = derived.__proto__;
  if (!base || Object.getPrototypeOf(derived) === base) return;
  Object.getOwnPropertyNames(base)
    .filter((name) => !Object.prototype.hasOwnProperty.call(derived, name))
    .forEach((name) =>
      Object.defineProperty(derived, name, Object.getOwnPropertyDescriptor(base, name) ?? {}),
    );
};

export {};
