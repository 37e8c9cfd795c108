// Source: https://developers.google.com/apps-script/understanding_triggers
import type { Convention } from '../definition';
import { words } from './shared';

const CALLED = 'Apps Script calls a top-level function by its name, from triggers, menus, cells and pages';
const TRIGGERS = words('doGet doPost onOpen onEdit onInstall onSelectionChange');
// Not `identifiers`, since many programs declare a `ContentService` or a `CalendarApp` of their own.
const SERVICES =
  words(`SpreadsheetApp DocumentApp SlidesApp FormApp GmailApp MailApp DriveApp CalendarApp ScriptApp
  UrlFetchApp HtmlService ContentService PropertiesService CardService`);

export const appsScript: Convention = {
  title: 'Google Apps Script',
  packages: ['@types/google-apps-script', '@google/clasp'],
  rules: [
    { names: ['*'], only: 'functions', topLevel: true, because: CALLED },
    { names: TRIGGERS, topLevel: true, because: CALLED },
    { needs: 'nothing', globals: SERVICES, names: ['*'], only: 'functions', topLevel: true, because: CALLED },
    { needs: 'nothing', globals: SERVICES, names: TRIGGERS, topLevel: true, because: CALLED },
  ],
};
