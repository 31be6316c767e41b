/*
extends: kontrollpunkter
where: "true"
*/
