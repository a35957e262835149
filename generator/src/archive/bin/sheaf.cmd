@echo off
rem Runs Sheaf. It needs Java 17 or later, and writes nothing where it is installed.
setlocal

for %%P in ("%~dp0..\libexec") do set "program=%%~fP"
set "jar=%program%\sheaf.jar"

set "java="
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not defined java for %%J in (java.exe) do set "java=%%~$PATH:J"
if not exist "%java%" goto noJava

rem The flags are those of libexec\launch.sh, which says why. A user's own options decide the collector and the heap.
set "flags=-XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xlog:disable --enable-native-access=ALL-UNNAMED"
set "flags=%flags% -XX:Tier3BackEdgeThreshold=4000 -Djava.awt.headless=true -Dfile.encoding=UTF-8"
set "memory=-XX:+UseParallelGC -XX:MetaspaceSize=128m"
set "memory=%memory% -Xms400m -Xmn80m -XX:InitialTenuringThreshold=1 -XX:MaxTenuringThreshold=1"
if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS set "flags=%flags% %memory%"

rem An archive of classes suits one JVM and one jar.
set "cache=%LOCALAPPDATA%\sheaf"
if defined SHEAF_CACHE set "cache=%SHEAF_CACHE%"
for %%F in ("%jar%") do set "work=%cache%\%%~zF"
for %%F in ("%java%") do set "archive=%work%\classes-%%~zF.jsa"
if not exist "%work%" mkdir "%work%" 2>nul
if not exist "%work%" goto plain
if not exist "%archive%" call :train
"%java%" %flags% "-XX:SharedArchiveFile=%archive%" "-Dsheaf.cache=%work%\cache" -jar "%jar%" %*
exit /b %errorlevel%

:plain
"%java%" %flags% -jar "%jar%" %*
exit /b %errorlevel%

:noJava
echo sheaf: error: Java is missing. Install a JDK, 17 or later, and put it on PATH or in JAVA_HOME. 1>&2
exit /b 1

rem An empty archive records a failure, and Java ignores it.
:train
echo sheaf: preparing a fast start 1>&2
set "site=%work%\training-%RANDOM%"
"%java%" %flags% -jar "%jar%" init "%site%" >"%work%\training.log" 2>&1
xcopy /e /q /y "%program%\training" "%site%\content" >>"%work%\training.log" 2>&1
"%java%" %flags% "-XX:ArchiveClassesAtExit=%archive%" -jar "%jar%" build --site "%site%" >>"%work%\training.log" 2>&1
if not exist "%archive%" type nul >"%archive%"
rmdir /s /q "%site%" 2>nul
exit /b 0
