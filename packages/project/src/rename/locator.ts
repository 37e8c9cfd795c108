// A rename overrules doubts, so it must tell a package's name from ours more sharply than a run that keeps both.
import { isBuiltin } from 'node:module';
import { type Destination, Locator } from '../modules/locator';
import { hasScheme, packageNameOf } from '../modules/specifiers';
import { isAsset, isInstalled } from '../repository/file-kinds';
import { versionsIn } from '../repository/packages';

/** `4` of `^4.1.0`, and `0.6` of `0.6.2`. Versions that differ in this never stand in for each other. */
const SERIES = /(?<=^[~^]?)(0\.[1-9]\d*|[1-9]\d*)(?=\.\d[^ |]*$)/;

export class RenameLocator extends Locator {
  override locate(...[importer, request, isStar]: Parameters<Locator['locate']>): Destination {
    const destination = super.locate(importer, request, isStar);
    if (this.#isOtherRelease(importer, request.specifier, destination)) return { paths: [] };
    // An unknown package counts as an alias only if there is some sign of one.
    return destination.doubt === 'unresolved' ? super.locate(importer, request, true) : destination;
  }

  /** Whether the names that a specifier gives are a package's, or a style sheet's. */
  isForeign(importer: string, specifier: string): boolean {
    if (isBuiltin(specifier) || hasScheme(specifier)) return true;
    const { paths } = this.locate(importer, { specifier });
    if (paths.length > 0) return paths.every(isInstalled);
    return isAsset(specifier) ? !specifier.endsWith('.json') : packageNameOf(specifier) !== undefined;
  }

  /** An example that asks for an older release of one of our packages gets it from the registry, with the old names. */
  #isOtherRelease(importer: string, specifier: unknown, { paths: [path] }: Destination): boolean {
    const { packages, tsconfigs } = this.repository;
    const name = typeof specifier === 'string' ? packageNameOf(specifier) : undefined;
    const [user, owner] = name && path ? [packages.of(importer), packages.of(path)] : [];
    if (!user || owner?.name !== name || name! in Object(tsconfigs.of(importer)?.options.paths)) return false;
    const [wanted, own] = [versionsIn(user)[name!], owner!.manifest.version].map(
      (one) => SERIES.exec(String(one))?.[0],
    );
    return wanted !== undefined && own !== undefined && wanted !== own;
  }
}
