// Source: https://github.com/angular/angular.js/blob/d8f77817eb/docs/content/guide/di.ngdoc
// Source: https://github.com/angular/angular.js/blob/d8f77817eb/docs/content/guide/component.ngdoc
import type { Convention } from '../definition';
import { words } from './shared';

export const angularjs: Convention = {
  title: 'AngularJS',
  packages: words('angular angular-mocks @types/angular @uirouter/angularjs'),
  identifiers: words(
    'angular $scope $rootScope $http $timeout $location $injector $routeProvider $stateProvider',
  ),
  rules: [
    {
      parameters: {
        calls: words('config run module inject invoke instantiate $controller'),
        registrars: words(
          'controller service factory provider directive filter decorator animation register when',
        ),
        lists: ['interceptors'],
        properties: words(
          `controller controllerProvider $get resolve template templateUrl templateProvider onEnter onExit`,
        ),
        // One file may declare what another registers.
        shared: true,
        having: [/^\$[a-zA-Z]/, /^_.+_$/, /[a-z](Service|Provider|Factory)$/],
        marker: 'ngInject',
        unlessListedIn: '$inject',
      },
      because: 'AngularJS injects services by the names of parameters',
    },
    { members: words('$get $inject $onInit $onChanges $onDestroy $doCheck $postLink') },
  ],
};
