package example.logbook.audit;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.Signature;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;

/** Woven into the service and the controller as their classes load. The service knows nothing of it. */
@Aspect
public class CallCounter {
  private static final Map<String, Integer> CALLS = new ConcurrentHashMap<>();

  public static Map<String, Integer> calls() {
    return new TreeMap<>(CALLS);
  }

  @Around(
      "execution(public * example.logbook.service.*.*(..))"
          + " || execution(public * example.logbook.web.*Controller.*(..))")
  public Object count(ProceedingJoinPoint call) throws Throwable {
    Signature method = call.getSignature();
    CALLS.merge(method.getDeclaringType().getSimpleName() + "." + method.getName(), 1, Integer::sum);
    return call.proceed();
  }
}
