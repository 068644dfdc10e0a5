// In the C locale, Java cannot name a file with accents.
return System.getProperty('sun.jnu.encoding') != 'ANSI_X3.4-1968'
