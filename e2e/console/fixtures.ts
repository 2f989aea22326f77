import { bundle, par, properties } from '../support/java.js';

export const MARKUP = '<img src=x onerror=alert(1)>';

const GREETER = `package kiosk.till;
import java.util.*;
import org.osgi.framework.*;
import org.osgi.service.cm.ManagedService;
public class Till implements BundleActivator {
  public void start(BundleContext context) {
    ManagedService service = values -> System.out.println("greeting is " + (values == null ? null : values.get("greeting")));
    context.registerService(ManagedService.class, service, new Hashtable<>(Map.of("service.pid", "kiosk")));
  }
  public void stop(BundleContext context) {}
}`;

const THROWER = `package broken;
import org.osgi.framework.*;
public class Broken implements BundleActivator {
  public void start(BundleContext context) { throw new IllegalStateException("${MARKUP}"); }
  public void stop(BundleContext context) {}
}`;

export async function kioskPar(): Promise<string> {
  const members = await Promise.all([
    bundle({ name: 'kiosk.api', exports: ['kiosk.api'] }),
    bundle({ name: 'kiosk.till', imports: ['kiosk.api'], sources: [GREETER] }),
    properties('kiosk', { greeting: 'hello', 'db.password': 'hunter2', note: MARKUP }),
  ]);
  return par({ name: 'kiosk', members });
}

export function brokenBundle(): Promise<string> {
  return bundle({ name: 'broken', sources: [THROWER] });
}

/** `checkout` wants JSON 2, and also an API that exposes JSON 1. */
export async function usesConflict(): Promise<{ providers: string[]; consumer: string }> {
  const json = (version: string) =>
    bundle({ name: `com.acme.json${version[0]}`, version, exports: [`com.acme.json;version=${version}`] });
  const billing = bundle({
    name: 'com.acme.billing',
    version: '1.3.0',
    imports: ['com.acme.json;version="[1,2)"'],
    exports: ['com.acme.billing;version=1.3.0;uses:="com.acme.json"'],
  });
  const imports = ['com.acme.json;version="[2,3)"', 'com.acme.billing'];
  return {
    providers: await Promise.all([json('1.9.0'), json('2.4.0'), billing]),
    consumer: await bundle({ name: 'com.acme.checkout', version: '2.1.0', imports }),
  };
}
