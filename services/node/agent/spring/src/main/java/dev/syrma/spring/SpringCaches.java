package dev.syrma.spring;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Spring outlives the applications that share it. Its static caches hold their classes softly,
 * which keeps them loaded until memory runs short, and most of the caches have no method that
 * clears them.
 */
final class SpringCaches {
  private static final List<String> FIELDS =
      List.of(
          "beans.BeanUtils#unknownEditorTypes",
          "beans.CachedIntrospectionResults#softClassCache",
          "context.annotation.BeanAnnotationHelper#beanNameCache",
          "context.annotation.BeanAnnotationHelper#scopedProxyCache",
          "context.event.GenericApplicationListenerAdapter#eventTypeCache",
          "context.index.CandidateComponentsIndexLoader#cache",
          "core.BridgeMethodResolver#cache",
          "core.GenericTypeResolver#typeVariableCache",
          "core.annotation.AnnotationUtils#defaultValuesCache",
          "core.annotation.AttributeMethods#cache",
          "core.annotation.OrderUtils#orderCache",
          "core.annotation.RepeatableContainers#cache",
          "core.convert.Property#annotationCache",
          "core.convert.support.ObjectToObjectConverter#conversionExecutableCache",
          "core.io.support.SpringFactoriesLoader#cache",
          "util.ClassUtils#interfaceMethodCache");

  private SpringCaches() {}

  static void clear() {
    ReflectionUtils.clearCache();
    AnnotationUtils.clearCache();
    ResolvableType.clearCache();
    for (String name : FIELDS) {
      Object cache = read(name);
      if (cache instanceof Map<?, ?> map) map.clear();
      else ((Collection<?>) cache).clear();
    }
  }

  private static Object read(String name) {
    String[] parts = name.split("#");
    try {
      Field field = Class.forName("org.springframework." + parts[0]).getDeclaredField(parts[1]);
      field.setAccessible(true);
      return field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This version of Spring has no cache " + name, e);
    }
  }
}
