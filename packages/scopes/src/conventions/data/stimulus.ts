// Source: https://github.com/hotwired/stimulus/blob/eccf119d25/src/core/target_properties.ts
import type { Convention } from '../definition';

const BUILT = "Stimulus builds the names of a controller's members from its targets, its values and the page";

export const stimulus: Convention = {
  title: 'Stimulus',
  packages: ['@hotwired/stimulus', 'stimulus'],
  rules: [
    { needs: 'import', members: ['*'], because: BUILT },
    // It may extend `Controller` by way of the project's own base class.
    { files: ['*{_,-}controller'], needs: 'package', members: ['*'], because: BUILT },
  ],
};
