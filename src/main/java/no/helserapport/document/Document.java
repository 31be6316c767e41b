package no.helserapport.document;

import java.util.List;

/** A finished report: a heading and one or more sections. */
public record Document(String id, Heading heading, List<Section> sections) {}
