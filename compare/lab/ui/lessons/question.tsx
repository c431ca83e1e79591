/**
 * "What happens next?": the visitor makes a guess for each engine, and the traces mark it.
 */
import { ENGINE_TITLES, ENGINES, type PerEngine } from '../../model/moments';
import type { Lesson } from '../../model/tour';
import type { Outcome } from '../../session/lessons';
import { React } from '../../twinfold';
import type { ShowSource } from '../code/source-dialog';
import { Button, Icon } from '../controls';
import { Prose } from './prose';

interface QuestionProps {
  lesson: Lesson;
  /** Null while the scenario runs. */
  outcomes: PerEngine<Outcome> | null;
  isAnswered: boolean;
  setAnswered(isAnswered: boolean): void;
  showSource: ShowSource;
}

export function Question({ lesson, outcomes, isAnswered, setAnswered, showSource }: QuestionProps) {
  const [guesses, setGuesses] = React.useState<Partial<PerEngine<number>>>({});
  const shown = isAnswered ? outcomes : null;
  return (
    <div className="question">
      <h3>What happens next?</h3>
      <p>
        <Prose text={lesson.question} showSource={showSource} />
      </p>
      <table>
        <thead>
          <tr>
            <th scope="col">Guess which comes first</th>
            {ENGINES.map((engine) => (
              <th key={engine} scope="col" className={engine} id={`guess-${engine}`}>
                {ENGINE_TITLES[engine]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lesson.choices.map((text, choice) => (
            <tr key={choice}>
              <th scope="row" id={`choice-${choice}`}>
                {choice + 1}. <Prose text={text} showSource={showSource} />
              </th>
              {ENGINES.map((engine) => (
                <td key={engine} className={engine}>
                  <label>
                    <input
                      type="radio"
                      name={engine}
                      aria-labelledby={`guess-${engine} choice-${choice}`}
                      checked={guesses[engine] === choice}
                      disabled={isAnswered}
                      onChange={() => setGuesses({ ...guesses, [engine]: choice })}
                    />
                    {shown?.[engine].choice === choice && <Icon name="check" />}
                  </label>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div className="toolbar">
        <Button
          className={isAnswered ? undefined : 'primary'}
          icon={isAnswered ? 'back' : 'play'}
          disabled={!outcomes}
          onClick={() => setAnswered(!isAnswered)}
        >
          {isAnswered ? 'Back to the question' : 'Let the engines answer'}
        </Button>
        <p role="status">
          {shown &&
            ENGINES.map(
              (engine) => `${ENGINE_TITLES[engine]}: ${verdict(shown[engine].choice, guesses[engine])}.`,
            ).join(' ')}
        </p>
      </div>
    </div>
  );
}

function verdict(choice: number, guess: number | undefined): string {
  if (guess === undefined) return `${choice + 1}`;
  return `${choice + 1}, ${guess === choice ? 'as you guessed' : `not ${guess + 1}`}`;
}
