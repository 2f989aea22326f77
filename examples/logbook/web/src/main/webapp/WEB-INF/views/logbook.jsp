<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" session="false" trimDirectiveWhitespaces="true" %>
<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<!doctype html>
<html lang="en">
  <head>
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Observer's logbook</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="<c:url value='/static/logbook.css' />" />
  </head>
  <body>
    <h1>Observer's logbook</h1>
    <dl>
      <c:forEach var="observation" items="${observations}">
        <dt><c:out value="${observation.object()}" /></dt>
        <dd><c:out value="${observation.note()}" /></dd>
      </c:forEach>
    </dl>

    <form:form modelAttribute="entry">
      <label>Object <form:input path="object" /></label>
      <label>Note <form:input path="note" /></label>
      <button>Record</button>
      <form:errors path="*" element="p" cssClass="error" />
    </form:form>

    <h2>Calls that the woven aspect has seen</h2>
    <ul>
      <c:forEach var="call" items="${calls}">
        <li><code>${call.key}</code>: ${call.value}</li>
      </c:forEach>
    </ul>
  </body>
</html>
