@echo off
rem Runs qba on Windows, from the unpacked archive or from a checkout. Windows is not tested.
rem JAVA_HOME chooses the Java, and JAVA_OPTS is passed to it.
rem There are no blocks in parentheses, which a folder such as "Program Files (x86)" would end.
setlocal EnableExtensions DisableDelayedExpansion

set "QBA_HOME=%~dp0.."
set "QBA_JAVA="
if defined JAVA_HOME set "QBA_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "QBA_JAVA=%%~$PATH:j"
if not exist "%QBA_JAVA%" goto nojava

set "QBA_JAR=%QBA_HOME%\qba.jar"
if not exist "%QBA_HOME%\cli\pom.xml" goto run
set "QBA_JAR=%QBA_HOME%\cli\target\qba.jar"
if exist "%QBA_JAR%" goto run

echo qba: building from source, which takes a moment... 1>&2
pushd "%QBA_HOME%"
call mvn -B -q package -pl cli -am -Dquick -Dmaven.test.skip=true -Dassembly.skipAssembly=true <nul 1>&2
popd
if not exist "%QBA_JAR%" goto nobuild

:run
rem Java's own messages go to standard error, so that standard output holds only results.
"%QBA_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData %JAVA_OPTS% -jar "%QBA_JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo qba: Java was not found. Install Java 17 or later, or correct JAVA_HOME. 1>&2
exit /b 1

:nobuild
echo qba: the build failed. It needs Maven. Install that, or use the archive. 1>&2
exit /b 1
