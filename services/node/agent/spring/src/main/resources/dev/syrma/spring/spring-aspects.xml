<?xml version="1.0" encoding="UTF-8"?>
<!-- Those of Spring's own aspects that need no further library. -->
<aspectj>
  <aspects>
    <aspect name="org.springframework.beans.factory.aspectj.AnnotationBeanConfigurerAspect"/>
    <aspect name="org.springframework.cache.aspectj.AnnotationCacheAspect"/>
    <aspect name="org.springframework.scheduling.aspectj.AnnotationAsyncExecutionAspect"/>
    <aspect name="org.springframework.transaction.aspectj.AnnotationTransactionAspect"/>
  </aspects>
</aspectj>
