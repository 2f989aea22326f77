package dev.syrma.agent.framework;

import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.security.cert.Certificate;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Locale;
import org.eclipse.osgi.internal.framework.EquinoxConfiguration;
import org.eclipse.osgi.internal.hookregistry.ClassLoaderHook;
import org.eclipse.osgi.internal.loader.BundleLoader;
import org.eclipse.osgi.internal.loader.EquinoxClassLoader;
import org.eclipse.osgi.internal.loader.ModuleClassLoader;
import org.eclipse.osgi.signedcontent.SignedContent;
import org.eclipse.osgi.storage.BundleInfo;
import org.eclipse.osgi.storage.bundlefile.BundleFile;

/**
 * Gives the classes of a signed bundle their signers. Equinox's own switch for that would inflate
 * every archive from end to end, signed or not, before its first class is loaded.
 */
final class SignedBundles extends ClassLoaderHook {
  @Override
  public ModuleClassLoader createClassLoader(
      ClassLoader parent,
      EquinoxConfiguration configuration,
      BundleLoader delegate,
      BundleInfo.Generation generation) {
    Enumeration<String> paths = generation.getBundleFile().getEntryPaths("META-INF/");
    boolean signed =
        paths != null
            && Collections.list(paths).stream()
                .anyMatch(path -> path.toUpperCase(Locale.ROOT).endsWith(".SF"));
    return signed ? new Loader(parent, configuration, delegate, generation) : null;
  }

  private static final class Loader extends EquinoxClassLoader {
    static {
      registerAsParallelCapable();
    }

    Loader(
        ClassLoader parent,
        EquinoxConfiguration configuration,
        BundleLoader delegate,
        BundleInfo.Generation generation) {
      super(parent, configuration, delegate, generation);
    }

    @Override
    protected ProtectionDomain createProtectionDomain(
        BundleFile file, BundleInfo.Generation generation) {
      ProtectionDomain unsigned = super.createProtectionDomain(file, generation);
      SignedContent content = getBundle().adapt(SignedContent.class);
      if (content == null || !content.isSigned() || unsigned.getCodeSource() == null) {
        return unsigned;
      }
      Certificate[] chain = content.getSignerInfos()[0].getCertificateChain();
      return new GenerationProtectionDomain(
          new CodeSource(unsigned.getCodeSource().getLocation(), chain),
          unsigned.getPermissions(),
          getGeneration());
    }
  }
}
