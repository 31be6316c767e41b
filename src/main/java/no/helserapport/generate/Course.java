package no.helserapport.generate;

/**
 * One referral's course of care.
 *
 * @param recordId the patient record that its rows name
 */
record Course(
    Patient patient, String recordId, Pathway pathway, String referralId, String diagnosis) {}
