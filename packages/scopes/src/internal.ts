// Shared with alphaname's other packages. Not public: any release may change it.
export type * from './plan/model';
export * from './resolve/model';
export type * from './resolve/node';
