import { execFileSync } from 'node:child_process';
import { chmodSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const EXPORT = `
  import java.nio.file.*;
  public class Export {
    public static void main(String[] args) throws Exception {
      var store = java.security.KeyStore.getInstance(new java.io.File("store.p12"), "password".toCharArray());
      write("certificate.pem", "CERTIFICATE", store.getCertificate("test").getEncoded());
      write("key.pem", "PRIVATE KEY", store.getKey("test", "password".toCharArray()).getEncoded());
    }
    static void write(String file, String label, byte[] bytes) throws Exception {
      String text = java.util.Base64.getMimeEncoder(64, new byte[] {10}).encodeToString(bytes);
      Files.write(Path.of(file), java.util.List.of("-----BEGIN " + label + "-----", text, "-----END " + label + "-----"));
    }
  }`;

/** A self-signed certificate for 127.0.0.1 and localhost, made by the JDK. The caller removes the folder. */
export function makeCertificate(): { folder: string; certFile: string; keyFile: string } {
  const folder = mkdtempSync(join(tmpdir(), 'syrma-certificate-'));
  const run = (program: string, args: string[]) =>
    execFileSync(process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', program) : program, args, {
      cwd: folder,
      stdio: 'pipe',
    });
  run('keytool', [
    ...['-J-XX:TieredStopAtLevel=1', '-genkeypair', '-keyalg', 'EC', '-alias', 'test', '-dname', 'CN=localhost'],
    ...['-ext', 'san=ip:127.0.0.1,dns:localhost', '-ext', 'bc:c', '-keystore', 'store.p12', '-storepass', 'password'],
  ]);
  writeFileSync(join(folder, 'Export.java'), EXPORT);
  run('java', ['-XX:TieredStopAtLevel=1', 'Export.java']);
  chmodSync(folder, 0o755);
  chmodSync(join(folder, 'key.pem'), 0o600);
  return { folder, certFile: join(folder, 'certificate.pem'), keyFile: join(folder, 'key.pem') };
}
