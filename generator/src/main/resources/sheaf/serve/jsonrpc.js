// A JSON-RPC 2.0 client. Every call gives a promise, and also takes callbacks.

/**
 * @typedef {object} Callbacks
 * @property {(result?: any) => void} [success] The method gave a result. For a notification there is none.
 * @property {(response: Reply) => void} [error] The method, or the protocol, gave an error.
 * @property {(response: Response | undefined, status: string, cause: Error) => void} [failure] No reply came.
 * @property {() => void} [complete] Runs before any of the others.
 *
 * @typedef {{code: number, message: string, data?: unknown}} ErrorObject
 * @typedef {{id: unknown, result?: unknown, error?: ErrorObject}} Reply
 * @typedef {unknown[] | Record<string, unknown> | null} Params
 */

/** The server answered a call with an error. */
export class RPCError extends Error {
  /** @param {ErrorObject} error */
  constructor({code, message, data}) {
    super(message);
    this.name = 'RPCError';
    this.code = code;
    this.data = data;
  }
}

/** A request did not get through, or what came back was no reply to it. */
export class RPCFailure extends Error {
  /**
   * @param {string} message
   * @param {Response} [response]
   */
  constructor(message, response) {
    super(message);
    this.name = 'RPCFailure';
    this.response = response;
  }
}

/** One call or notification, until its outcome is known. */
class Pending {
  /** @type {(result: unknown) => void} */
  #resolve = () => {};
  /** @type {(error: Error) => void} */
  #reject = () => {};
  #callbacks;

  /**
   * @param {{method: string, params?: Params, id?: number}} request
   * @param {Callbacks} callbacks
   */
  constructor(request, callbacks) {
    this.id = request.id;
    this.json = JSON.stringify({jsonrpc: '2.0', ...request, params: request.params ?? undefined});
    this.#callbacks = callbacks;
    /** @type {Promise<any>} */
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  /** @param {Reply} [reply] A notification has none. */
  answer(reply) {
    const {success, error} = this.#callbacks;
    if (reply?.error) {
      this.#refuse(new RPCError(reply.error), error && (() => error(reply)));
    } else {
      this.#resolve(reply?.result);
      this.#tell(reply ? () => success?.(reply.result) : () => success?.());
    }
  }

  /** @param {RPCFailure} cause */
  fail(cause) {
    const {failure} = this.#callbacks;
    this.#refuse(cause, failure && (() => failure(cause.response, cause.message, cause)));
  }

  /**
   * @param {Error} error
   * @param {() => void} [callback]
   */
  #refuse(error, callback) {
    if (callback) {
      // The callback deals with it, so the browser need not report a rejection that nobody awaits.
      this.promise.catch(() => {});
    }
    this.#reject(error);
    this.#tell(callback);
  }

  /** @param {() => void} [callback] One that throws must not keep the rest of a batch from its answers. */
  #tell(callback) {
    for (const each of [this.#callbacks.complete, callback]) {
      try {
        each?.();
      } catch (error) {
        reportError(error);
      }
    }
  }
}

/** Calls and notifications that wait to be sent together, by `JSONRPC.batch`. */
export class JSONRPCBatch {
  /** @type {Pending[]} */
  #waiting = [];
  #defaults;

  /** @param {Callbacks} [defaults] */
  constructor(defaults = {}) {
    this.#defaults = defaults;
  }

  /**
   * @param {string} method
   * @param {Params} [params]
   * @param {Callbacks['success'] | null} [success]
   * @param {Callbacks} [callbacks]
   */
  call(method, params, success, callbacks) {
    return this.#add({method, params, id: this.#waiting.length + 1}, success, callbacks);
  }

  /**
   * @param {string} method
   * @param {Params} [params]
   * @param {Callbacks['success'] | null} [success]
   * @param {Callbacks} [callbacks]
   */
  notify(method, params, success, callbacks) {
    return this.#add({method, params}, success, callbacks);
  }

  /** Hands over what waits, and leaves the batch empty. */
  drain() {
    return this.#waiting.splice(0);
  }

  /**
   * @param {{method: string, params?: Params, id?: number}} request
   * @param {Callbacks['success'] | null} [success]
   * @param {Callbacks} [callbacks]
   */
  #add(request, success, callbacks) {
    const pending = new Pending(request, {...this.#defaults, ...callbacks, ...(success && {success})});
    this.#waiting.push(pending);
    return pending.promise;
  }
}

/** The methods at one URL. */
export class JSONRPC {
  #url;
  #defaults;

  /**
   * @param {string | URL} url
   * @param {Callbacks} [defaults] For each call that does not give its own.
   */
  constructor(url, defaults = {}) {
    this.#url = url;
    this.#defaults = defaults;
  }

  /** @param {Parameters<JSONRPCBatch['call']>} call */
  call(...call) {
    return this.#alone(batch => batch.call(...call));
  }

  /** @param {Parameters<JSONRPCBatch['notify']>} notification */
  notify(...notification) {
    return this.#alone(batch => batch.notify(...notification));
  }

  createBatch() {
    return new JSONRPCBatch(this.#defaults);
  }

  /**
   * Sends a batch in one request, and gives the outcome of each of its calls, as `Promise.allSettled` does.
   *
   * @param {JSONRPCBatch} batch
   */
  batch(batch) {
    const calls = batch.drain();
    if (calls.length > 0) {
      this.#send(calls, `[${calls.map(call => call.json).join(',')}]`);
    }
    return Promise.allSettled(calls.map(call => call.promise));
  }

  /** @param {(batch: JSONRPCBatch) => Promise<any>} add */
  #alone(add) {
    const batch = this.createBatch();
    const promise = add(batch);
    for (const call of batch.drain()) {
      this.#send([call], call.json);
    }
    return promise;
  }

  /**
   * @param {Pending[]} calls
   * @param {string} body
   */
  async #send(calls, body) {
    /** @type {Response | undefined} */
    let response;
    /** @type {Map<unknown, Reply>} */
    let replies;
    try {
      response = await fetch(this.#url, {method: 'POST', headers: {'Content-Type': 'application/json'}, body});
      if (!response.ok) {
        throw new Error(`The server answered with the status ${response.status}.`);
      }
      const text = await response.text();
      /** @type {Reply[]} */
      const all = text ? [JSON.parse(text)].flat() : [];
      replies = new Map(all.map(reply => [reply.id, reply]));
    } catch (cause) {
      const failure = new RPCFailure(cause instanceof Error ? cause.message : String(cause), response);
      calls.forEach(call => call.fail(failure));
      return;
    }
    for (const call of calls) {
      // An error with no id refuses the request as a whole.
      const reply = replies.get(call.id) ?? replies.get(null);
      if (reply || call.id === undefined) {
        call.answer(reply);
      } else {
        call.fail(new RPCFailure('The server sent no reply to this call.', response));
      }
    }
  }
}
