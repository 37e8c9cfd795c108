// Turns the schemas of an OpenAPI 3 description into pydantic models and enums. docs/sdk.md walks through it.
//
//   node generate.js pets.json > pets.py
const { readFileSync } = require('node:fs');
const { UniqueNames } = require('alphaname/core');
const { readSchemas, TYPE_NAMES, union } = require('./schemas');

const HEADER = `from __future__ import annotations
from datetime import date
from enum import Enum
from typing import Any
from pydantic import BaseModel, Field


class ApiModel(BaseModel, populate_by_name=True):
    pass`;

/** What this module itself refers to. All that Python and pydantic refuse is in the target. */
const USED = [...HEADER.match(/\b[A-Z]\w+/g), ...TYPE_NAMES];

const quote = JSON.stringify;

function generate(api) {
  const { classes, typesOf } = readSchemas(api);
  const top = UniqueNames.forTarget('pydantic', { style: 'idiomatic', reservedIdentifiers: USED });
  // The classes come first, so that no field can hide one.
  top.translateAll(classes.keys(), { kind: 'class' });

  function model(name, { properties, required }) {
    const lines = [...top.child().translateAll(properties.keys(), { kind: 'field' })].map(([key, field]) => {
      const isRequired = required.has(key);
      const types = typesOf(properties.get(key), (source) => top.translate(source));
      const type = union(isRequired ? types : [...types, 'None']);
      return `${field}: ${type} = Field(${isRequired ? '' : 'None, '}alias=${quote(key)})`;
    });
    return [`class ${name}(ApiModel):`, ...lines];
  }

  function enumeration(name, { values }) {
    const members = top.child().translateAll(values, { kind: 'constructor' });
    return [`class ${name}(Enum):`, ...[...members].map(([value, member]) => `${member} = ${quote(value)}`)];
  }

  const definitions = [...classes].map(([source, shape]) =>
    (shape.values ? enumeration : model)(top.translate(source), shape).join('\n    '),
  );
  return `${[HEADER, ...definitions].join('\n\n\n')}\n`;
}

try {
  if (process.argv.length !== 3) throw new Error('Usage: node generate.js OPENAPI.json');
  process.stdout.write(generate(JSON.parse(readFileSync(process.argv[2], 'utf8'))));
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
