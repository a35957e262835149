// A shared worker that tells every tab of each build. Browsers allow six connections to a host, so tabs cannot each
// hold their own.

const RETRY_MILLISECONDS = 500;
const tabs = new BroadcastChannel("sheaf-builds");

function listen() {
  const builds = new EventSource("/_sheaf/builds");
  builds.onmessage = event => tabs.postMessage(event.data);
  // Some browsers never retry once a connection has been refused, as it is while the server restarts.
  builds.onerror = () => {
    builds.close();
    setTimeout(listen, RETRY_MILLISECONDS);
  };
}

listen();
