package org.eclipse.virgo.web.dm;

import dev.syrma.spring.BundleWebApplicationContext;

/** The name that a web.xml written for Virgo gives as its contextClass. */
public class ServerOsgiBundleXmlWebApplicationContext extends BundleWebApplicationContext {}
