/**
 * What the agent and its two Tomcats know of each other. Nothing here names a type of Tomcat or of
 * a servlet API, because each Tomcat has its own.
 */
package dev.syrma.agent.web.bridge;
