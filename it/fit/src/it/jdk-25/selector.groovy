return new File(jdk25Home, 'bin').exists()
