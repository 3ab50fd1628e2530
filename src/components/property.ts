import type { PropertyDeclaration, ReactiveElement } from 'lit';

/** Lit's decorator, for fields and TypeScript's experimental decorators alone. Lit's own is several times the size. */
export function property(options?: PropertyDeclaration): (prototype: ReactiveElement, name: string) => void {
  return (prototype, name) => (prototype.constructor as typeof ReactiveElement).createProperty(name, options);
}
