@echo off
rem Runs the suite from an unpacked zip. It needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0tetra-conformance.jar"
if defined TETRA_CLASSPATH set "JARS=%JARS%;%TETRA_CLASSPATH%"
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmn24m -Xms128m %JAVA_OPTS% -cp "%JARS%" org.tetraconformance.cli.Main %*
exit /b %ERRORLEVEL%
