import { type TargetDefinition, words } from '../definition';

export const definition: TargetDefinition = {
  name: 'pydantic',
  // Earlier releases warn of every field that starts with `model_`.
  version: '2.10 to 2.14',
  extends: 'python',
  // Python looks for a module's file, and for an attribute, by the normalised name.
  requiresNormalization: true,
  kinds: {
    field: {
      // What `BaseModel` and its metaclass have, and the class that configures a model.
      keywords: words(`
    construct copy dict from_orm json model_computed_fields model_config model_construct model_copy
    model_extra model_fields model_fields_set model_json_schema model_parametrized_name model_post_init
    model_rebuild parse_file parse_obj parse_raw schema schema_json update_forward_refs validate mro register
    Config`),
      // A private attribute, and the protected namespaces.
      reservedPatterns: ['^_', '^model_(?:dump|validate)'],
    },
    // An enum takes `_Color__red` for a private name, if it is called `Color`.
    constructor: { reservedPatterns: ['^_.+__.*[^_]_?$'], convention: 'UPPER_CASE' },
    // A module is a file. Windows and macOS ignore its case, and Windows keeps some names for devices.
    module: { reservedPatterns: ['^(?:con|prn|aux|nul|com\\d|lpt\\d)$'], caseInsensitive: 'modules' },
  },
};
