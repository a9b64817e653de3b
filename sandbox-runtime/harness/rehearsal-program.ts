// What a spare sandbox runs while it waits. It is compiled as a learner's checks.ts is, and should
// use what most exercises use. It must print nothing, set no timer and change no global.
import { check, expect, randomInt, unique } from 'di-lab/checks';
import { ServiceCollection, token, useClass, useFactory, useValue } from 'di-lab/container';
import { fromHeader, fromRoute, Results, WebApplication } from 'di-lab/host';

const Clock = token<{ now(): number }>('Clock');

class Database {
  readonly rows: string[][] = [];
}

class Transaction {
  readonly #rows: string[] = [];

  constructor(private readonly database: Database) {}

  write(row: string): void {
    this.#rows.push(row);
  }

  [Symbol.dispose](): void {
    this.database.rows.push(this.#rows);
  }
}

class Orders {
  constructor(
    private readonly transaction: Transaction,
    private readonly clock: { now(): number },
  ) {
    if (!clock) throw new Error('Orders needs a clock.');
  }

  place(title: string): void {
    this.transaction.write(`${title} at ${this.clock.now()}`);
  }
}

class OrdersController {
  constructor(private readonly orders: Orders) {}

  async buy(title: string, card: string | undefined) {
    if (card === undefined) return Results.statusCode(402);
    this.orders.place(await Promise.resolve(title));
    return Results.ok({ title });
  }
}

function register(services: ServiceCollection, database: Database): ServiceCollection {
  return services
    .addSingleton(Database, useValue(database))
    .addSingleton(
      Clock,
      useFactory(() => ({ now: () => 9 })),
    )
    .addScoped(Transaction, useClass(Transaction, [Database]))
    .addTransient(Orders, useClass(Orders, [Transaction, Clock]));
}

check('the container', ({ imports, objects }) => {
  const [database, title] = [new Database(), unique('book')];
  using provider = register(new ServiceCollection(), database).buildServiceProvider();
  for (let order = randomInt(3, 3); order > 0; order--) {
    using scope = provider.createScope('order');
    scope.serviceProvider.getRequiredService(Orders).place(title);
  }
  expect(database.rows.length).to.equal(3);
  expect({ first: database.rows[0] }).to.deep.equal({ first: [`${title} at 9`] });
  expect(() => new Orders(new Transaction(database), undefined!)).to.throw('clock');
  expect(imports.path('main.ts', 'checks.ts')).to.equal(undefined);
  expect(objects().links.length).to.be.above(0);
});

check('the host', async ({ trace }) => {
  const builder = WebApplication.createBuilder({ environment: 'Development' });
  register(builder.services, new Database());
  await using app = builder.build();
  app.use((_context, next) => next());
  app.mapGet('/time', [Clock], (clock) => clock.now());
  app
    .mapController(OrdersController, [Orders])
    .mapPost('/buy/{title}', 'buy', [fromRoute('title'), fromHeader('card')]);
  const responses = await Promise.all([
    app.get('/time'),
    app.post('/buy/Emma'),
    app.post('/buy/Emma', { headers: { card: 'visa' } }),
  ]);
  expect(responses.map(({ status }) => status)).to.deep.equal([200, 402, 200]);
  expect(trace().providers).to.have.length(1);
});
